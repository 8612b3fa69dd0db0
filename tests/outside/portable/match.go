// How many of texts.json the expression gets wrong in Go.
package main

import (
	"encoding/json"
	"fmt"
	"os"
	"regexp"
	"strings"
)

func read(path string) []byte {
	bytes, err := os.ReadFile(path)
	if err != nil {
		panic(err)
	}
	return bytes
}

func main() {
	pattern := regexp.MustCompile(strings.TrimSuffix(string(read("range.regex")), "\n"))
	var cases []struct {
		Text  string
		Valid bool
	}
	if err := json.Unmarshal(read("texts.json"), &cases); err != nil {
		panic(err)
	}
	wrong := 0
	for _, one := range cases {
		if pattern.MatchString(one.Text) != one.Valid {
			wrong++
		}
	}
	fmt.Println(wrong, "wrong of", len(cases))
}
