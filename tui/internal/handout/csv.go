package handout

import (
	"encoding/csv"
	"fmt"
	"strings"
)

// csvMatrix puts each word's number before it, as in "[2] hunt", so
// that a spreadsheet takes none for a formula, a number or a date.
func csvMatrix(matrix Table) string {
	records := [][]string{{""}}
	for i, row := range matrix.Rows {
		record := []string{fmt.Sprintf("[%d] %s", matrix.items[i], row[0])}
		for _, cell := range row[1:] {
			record = append(record, strings.TrimPrefix(cell.String(), noCell))
		}
		records[0] = append(records[0], record[0])
		records = append(records, record)
	}
	var text strings.Builder
	_ = csv.NewWriter(&text).WriteAll(records) // it writes to memory
	return text.String()
}
