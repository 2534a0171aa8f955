package findings

import (
	"encoding/csv"
	"fmt"
	"io"
	"strconv"

	"arcwalk/model/experiment"
	"arcwalk/tui/internal/handout"
)

// WriteCSV writes a row for each treebank and method. A figure that does not exist is empty.
func WriteCSV(w io.Writer, r *experiment.Report) error {
	var records [][]string
	for _, column := range r.Columns {
		for i, cell := range column.Cells {
			var names, values []string
			text := func(name, value string) { names, values = append(names, name), append(values, value) }
			figure := func(name string, value float64, exists bool) {
				if text(name, ""); exists {
					values[len(values)-1] = strconv.FormatFloat(value, 'f', 4, 64)
				}
			}
			scores := func(prefix string, s experiment.Scores, words int) {
				for k, f := range [...]experiment.Figure{s.UAS, s.LAS} {
					name := prefix + [...]string{"uas", "las"}[k]
					figure(name, f.Mean, cell.Seeds > 0 && words > 0)
					figure(name+"_sd", f.Spread, cell.Seeds > 1 && words > 0)
				}
			}
			text("treebank", handout.CSVText(column.Name))
			text("method", r.Methods[i].String())
			text("scored_on", column.ScoredOn)
			text("seeds", strconv.Itoa(cell.Seeds))
			text("words", strconv.Itoa(column.Test.Arcs))
			text("nonprojective_words", strconv.Itoa(column.Test.NonProjectiveArcs))
			scores("", cell.All, column.Test.Arcs)
			scores("projective_", cell.Projective, column.Test.Arcs-column.Test.NonProjectiveArcs)
			scores("nonprojective_", cell.NonProjective, column.Test.NonProjectiveArcs)
			figure("ceiling", cell.Ceiling, true)
			text("baseline", r.Methods[r.Baseline].String())
			tested := i != r.Baseline && cell.Seeds > 0 && column.Cells[r.Baseline].Seeds > 0
			figure("uas_difference", cell.UAS.Points, tested)
			figure("uas_p", cell.UAS.P, tested)
			figure("las_difference", cell.LAS.Points, tested)
			figure("las_p", cell.LAS.P, tested)
			curve := make([]float64, r.Epochs)
			copy(curve, cell.Curve)
			for epoch, las := range curve {
				figure(fmt.Sprint("las_epoch_", epoch+1), las, cell.Seeds > 0)
			}
			if records == nil {
				records = append(records, names)
			}
			records = append(records, values)
		}
	}
	return csv.NewWriter(w).WriteAll(records)
}
