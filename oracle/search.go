package oracle

import "encoding/binary"

// Search tries every sequence of moves. It knows nothing but the system's
// rules, which makes it the judge of all the tables, and exponential.

const maxSearchItems = 18

// searcher returns a search that remembers what it has seen. What lies ahead
// depends on the stack and the buffer alone, not on the arcs behind.
func (o *Oracle) searcher() aheadFunc {
	seen := map[string]int{}
	var search func(c *Config) int
	search = func(c *Config) int {
		key := stateKey(c)
		if ahead, ok := seen[key]; ok {
			return ahead
		}
		least := 0
		for i, action := range c.Legal() {
			next := c.after(action)
			if ahead := o.made(next) - o.made(c) + search(next); i == 0 || ahead < least {
				least = ahead
			}
		}
		seen[key] = least
		return least
	}
	return func(c *Config) (int, error) {
		if err := o.items(c, WholeBuffer).within(maxSearchItems, "exhaustive search"); err != nil {
			return 0, err
		}
		return search(c), nil
	}
}

func stateKey(c *Config) string {
	key := binary.AppendUvarint(make([]byte, 0, 2*maxSearchItems), uint64(len(c.stack)))
	for _, part := range [...][]int{c.stack, c.buffer} {
		for _, w := range part {
			key = binary.AppendUvarint(key, uint64(w))
		}
	}
	return string(key)
}
