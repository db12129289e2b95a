package assume

// The keys of the choices. Each is also a flag of the command line.
const (
	Encoding        = "encoding"
	Decimal         = "decimal"
	Table           = "table"
	Shape           = "shape"
	FirstLine       = "first-line"
	NoLink          = "no-link"
	Hidden          = "hidden-rows"
	Amplifiers      = "amplifiers"
	LengthColumn    = "length-column"
	Column          = "column"
	Layer           = "layer"
	Names           = "names"
	Links           = "links"
	Fibre           = "fibre"
	Lengths         = "lengths"
	Positions       = "positions"
	Traffic         = "traffic"
	TrafficFrom     = "traffic-from"
	TrafficSeed     = "traffic-seed"
	TrafficChannels = "traffic-channels"
	Demands         = "demands"
	Unit            = "unit"
	ChannelGbps     = "channel-gbps"
)

// None is the value of a choice among columns or numbers that takes none of them.
const None = "none"

// All declares every choice, in the order in which a summary lists them.
// One with no alternatives takes a number, or a name that depends on the files.
func All() []Choice {
	return []Choice{
		{Key: Table, Label: "The table lists", Alternatives: []Alternative{{"links", "links"}, {"traffic", "traffic"}}},
		{Key: Shape, Label: "The table is", Alternatives: []Alternative{
			{"list", "a list of node pairs"},
			{"numbered-list", "a list with numbered rows"},
			{"matrix", "a matrix of numbers alone"},
			{"named-matrix", "a matrix with the nodes' names"},
			{"neighbours", "a list of each node's neighbours"},
			{"nodes", "a list of nodes"},
		}},
		{Key: FirstLine, Label: "The first line is", Alternatives: []Alternative{{"counts", "counts"}, {"pair", "a pair of nodes"}, {"ignored", "ignored"}}},
		{Key: NoLink, Label: "Number that means no link"},
		{Key: Hidden, Label: "Hidden rows are", Alternatives: []Alternative{{"read", "read"}, {"skipped", "skipped"}}},
		{Key: Layer, Label: "Layer"},
		{Key: Amplifiers, Label: "Amplifier sites are", Alternatives: []Alternative{{"links", "parts of links"}, {"nodes", "nodes"}}},
		{Key: Links, Label: "Links are listed", Alternatives: []Alternative{{"once", "once each"}, {"both", "in both directions"}}},
		{Key: Fibre, Label: "Fibre", Alternatives: []Alternative{{"shared", "shared by both directions"}, {"pair", "one each way"}}},
		{Key: LengthColumn, Label: "Length column"},
		{Key: Lengths, Label: "Lengths are", Alternatives: []Alternative{
			{"km", "in km"}, {"m", "in metres"}, {"miles", "in miles"}, {"ignored", "ignored"},
		}},
		{Key: Positions, Label: "Positions are", Alternatives: []Alternative{
			{"degrees", "degrees"},
			{"swapped", "degrees, with latitude and longitude swapped"},
			{"plane", "x and y, with y upwards"},
			{"pixels", "pixels, with y downwards"},
			{"ignored", "ignored"},
		}},
		{Key: Traffic, Label: "Traffic is", Alternatives: []Alternative{
			{"file", "from the file"},
			{"uniform", "generated, uniform"},
			{"gravity", "generated, gravity"},
			{"random", "generated, random"},
			{"none", "left out"},
		}},
		{Key: TrafficFrom, Label: "Traffic comes from"},
		{Key: Column, Label: "Traffic column"},
		{Key: TrafficChannels, Label: "Channels to generate"},
		{Key: TrafficSeed, Label: "Traffic seed"},
		{Key: Demands, Label: "Demands run", Alternatives: []Alternative{{"one-way", "one way, as listed"}, {"two-way", "both ways"}}},
		{Key: Unit, Label: "Traffic is counted in", Alternatives: []Alternative{
			{"gbps", "Gbit/s"}, {"mbps", "Mbit/s"}, {"kbps", "kbit/s"}, {"bps", "bit/s"}, {"tbps", "Tbit/s"}, {"channels", "channels"},
		}},
		{Key: ChannelGbps, Label: "Channel size in Gbit/s"},
		{Key: Names, Label: "Names match", Alternatives: []Alternative{{"loose", "whatever their case and accents"}, {"exact", "only exactly"}}},
		{Key: Decimal, Label: "The decimal mark is", Alternatives: []Alternative{{"point", "a point (1,234.5)"}, {"comma", "a comma (1.234,5)"}}},
		{Key: Encoding, Label: "Text is", Alternatives: []Alternative{
			{"windows-1252", "Western European"},
			{"windows-1250", "Central European"},
			{"windows-1254", "Turkish"},
			{"windows-1257", "Baltic"},
			{"windows-1251", "Cyrillic"},
			{"windows-1253", "Greek"},
			{"windows-1255", "Hebrew"},
			{"windows-1256", "Arabic"},
			{"windows-1258", "Vietnamese"},
			{"windows-874", "Thai"},
			{"shift_jis", "Japanese"},
			{"gbk", "Simplified Chinese"},
			{"big5", "Traditional Chinese"},
			{"euc-kr", "Korean"},
			{"macintosh", "Western European (Mac)"},
			{"ibm850", "Western European (DOS)"},
		}},
	}
}
