package fence

import (
	"os"
	"testing"
)

func TestCheck(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, dir := range []string{"p/sub", "p/.git", "away/deep"} {
		if err := os.MkdirAll(dir, 0o755); err != nil {
			t.Fatal(err)
		}
	}
	for link, target := range map[string]string{
		"p/in": "sub", "p/out": "../away/deep", "p/broken": "../away/new", "p/loop": "loop", "p/store": ".git", "alias": "p",
	} {
		if err := os.Symlink(target, link); err != nil {
			t.Fatal(err)
		}
	}
	for path, inside := range map[string]bool{
		"p": true, "p/": true, "p/new/file": true, "p/in/file": true, "alias/file": true, "p/.build/x": true, "p/sub/../x": true,
		".": false, "p2": false, "p/../away": false, "p/out": false, "p/out/new/file": false, "p/out/../x": false,
		"p/new/../out/x": false, "p/broken": false, "p/broken/": false, "p/broken/x": false, "p/loop": false,
		"p/.git/config": false, "p/sub/.GIT/hooks/x": false, "p/store/config": false,
	} {
		if err := Check("p", path); (err == nil) != inside {
			t.Errorf("%s: got %v, want inside to be %v", path, err, inside)
		}
	}
}
