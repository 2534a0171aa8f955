package manual

import "arcwalk/tui/internal/canvas"

func courseGlossary(g *glossary) {
	g.section("Terms")
	g.term("span 1-3", "positions are between words, so this is the second word and the third")
	g.term("in reach", "the parses that a search can still find without backtracking. A move with none is a mistake, as a costly transition is.")
	g.term("normal form", "Chomsky's: each rule has two categories or one word. <V+NP> is a new category, for part of a longer rule.")
	g.term("item", "a rule with a dot. The predictor starts one, the scanner moves its dot over a word, and the completer over a phrase.")
	g.term("clash", "two values that cannot be unified. ?a is a variable, and (1) names a value that is shared with ->(1).")
	g.term("half", "in Eisner's chart, a head with all that it has on one side. An arc item also has all between its two words.")

	g.section("Symbols")
	g.define(canvas.Text(canvas.Caution, "NP?"), "a category that is sought, and not yet found")
	g.define(canvas.Text(canvas.Muted, "ε"), "no words: an empty rule")
	g.define(canvas.Text(canvas.Mark, "◂"), "a cell that the selected one is built from")
	g.define(canvas.Text(canvas.Good, "•"), "a cell of the best path or tree, or an arc that is chosen")
	g.define(canvas.Text(canvas.Plain, "←DET"), "a back-pointer: the tag before, on the best path to this cell")
	g.define(canvas.Text(canvas.Caution, "{2}"), "a word in a contracted cycle, which is numbered by its first word")
	g.define(canvas.Text(canvas.Caution, "≠"), "where two taggers, or two parsers, differ")
}
