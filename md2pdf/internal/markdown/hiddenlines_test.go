package markdown

import "testing"

func TestHiddenRustLines(t *testing.T) {
	const listing = "```rust,no_run\n# fn main() {\n#[test]\n#\n# }\n```"
	wantHTML(t, inFolder(t, map[string]string{"book.toml": ""}), map[string]string{listing: `>#[test]</code>`})
	wantOrdinary(t, listing)
}
