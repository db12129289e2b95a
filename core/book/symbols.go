package book

import "strings"

// symbols are the MathML of the TeX commands that take no argument.
var symbols = func() map[string]string {
	all := map[string]string{
		`\quad`: space("1"), `\qquad`: space("2"), `\,`: space("0.17"), `\:`: space("0.22"), `\;`: space("0.28"),
		`\` + " ": space("0.33"), "~": space("0.33"), `\!`: space("0"),
		"-": "<mo>−</mo>", "/": `<mo lspace="0" rspace="0">/</mo>`, "'": "<mo>′</mo>",
	}
	add := func(before, after, pairs string) {
		for words := strings.Fields(pairs); len(words) > 0; words = words[2:] {
			all[words[0]] = before + words[1] + after
		}
	}
	add("<mi>", "</mi>", `\alpha α \beta β \gamma γ \delta δ \epsilon ϵ \varepsilon ε \zeta ζ \eta η \theta θ \iota ι
		\kappa κ \lambda λ \mu μ \nu ν \xi ξ \pi π \rho ρ \sigma σ \tau τ \upsilon υ \phi ϕ \varphi φ \chi χ \psi ψ
		\omega ω \ell ℓ \infty ∞ \partial ∂ \emptyset ∅ \ldots … \dots … \cdots ⋯ \% % \# # \& &amp; \_ _`)
	add(`<mi mathvariant="normal">`, "</mi>", `\Gamma Γ \Delta Δ \Theta Θ \Lambda Λ \Xi Ξ \Pi Π \Sigma Σ \Phi Φ \Psi Ψ \Omega Ω`)
	add("<mo>", "</mo>", `\sum ∑ \prod ∏ \int ∫ \cdot ⋅ \times × \div ÷ \pm ± \in ∈ \notin ∉ \subset ⊂ \subseteq ⊆
		\cup ∪ \cap ∩ \setminus ∖ \forall ∀ \exists ∃ \ne ≠ \neq ≠ \le ≤ \leq ≤ \ge ≥ \geq ≥ \lt &lt; \gt &gt; \ll ≪ \gg ≫
		\approx ≈ \sim ∼ \equiv ≡ \propto ∝ \mid ∣ \leftarrow ← \gets ← \rightarrow → \to → \leftrightarrow ↔
		\Rightarrow ⇒ \Leftrightarrow ⇔ \lceil ⌈ \rceil ⌉ \lfloor ⌊ \rfloor ⌋`)
	add(`<mo stretchy="false">`, "</mo>", `( ( ) ) [ [ ] ] \{ { \} } | | \| ‖ \langle ⟨ \rangle ⟩`)
	add(`<mo lspace="0.1em" rspace="0.17em">`, "</mo>", `\min min \max max \lim lim \arg arg \log log \ln ln \exp exp
		\sin sin \cos cos \tan tan \Pr Pr`)
	return all
}()

func space(ems string) string { return `<mspace width="` + ems + `em"></mspace>` }

// accents go above their argument.
var accents = map[string]string{`\hat`: "^", `\bar`: "¯", `\overline`: "¯", `\tilde`: "~", `\vec`: "→", `\dot`: "˙"}

// limited are the symbols whose scripts go below and above them in a displayed equation.
var limited = []string{`\sum`, `\prod`, `\min`, `\max`, `\lim`}
