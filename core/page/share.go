package page

import (
	"image/color"

	"github.com/boombuler/barcode/qr"
)

// qrBytes is what the largest QR code holds at the lowest level of error correction.
const qrBytes = 2953

type qrRequest struct {
	Address string `json:"address"`
}

// qrCode returns the QR code of an address as rows of 0 (light) and 1 (dark), or no rows if it is too long.
// A screen has no smudges to correct, so the lowest level is best: its modules are the largest.
func (*worker) qrCode(r qrRequest) ([]string, error) {
	rows := []string{}
	if len(r.Address) > qrBytes {
		return rows, nil
	}
	code, err := qr.Encode(r.Address, qr.L, qr.Unicode)
	if err != nil {
		return nil, err
	}
	size := code.Bounds().Dx()
	for y := range size {
		row := make([]byte, size)
		for x := range row {
			if row[x] = '0'; color.GrayModel.Convert(code.At(x, y)) == (color.Gray{}) {
				row[x] = '1'
			}
		}
		rows = append(rows, string(row))
	}
	return rows, nil
}
