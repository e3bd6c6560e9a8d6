package markdown

import "testing"

func TestMDX(t *testing.T) {
	const tabs = "import Tabs from '@theme/Tabs';\nimport {\n  Chart,\n} from './c'\n\nexport const a = {\n  b: 1}\n\n<Tabs>\n" +
		"  <TabItem value=\"a\" label=\"Apple\" default>\n\n    *Red*\n\n    ```\n    x\n      y\n    ```\n\n  </TabItem>\n" +
		"  <TabItem value=\"pear\">Green</TabItem>\n</Tabs>\n\n<Chart data={{a: [1]}} />\n\n{/* note */}\n## End {/* #e */}"
	wantHTML(t, english, map[string]string{
		tabs: `<p><strong>Apple</strong></p><p><em>Red</em></p><pre><code class="language-">x  y</code></pre><p><strong>pear</strong></p><p>Green</p><h2 id="e">End</h2>`,
	})
	wantWarning(t, english, tabs, "line 1: template tags and MDX code")
	wantOrdinary(t, "import duties from abroad", "export const x = 1", "press <Tab> now", "<Name>Bob</Name>", "`<Tabs></Tabs>`", `import "fmt"`)
}
