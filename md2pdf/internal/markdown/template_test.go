package markdown

import "testing"

func TestTemplateTags(t *testing.T) {
	options := english
	options.Fields = map[string][]string{"title": {"A *b*"}}
	wantHTML(t, options, map[string]string{
		"{{% hint warning %}}\n*a*\n{{% /hint %}}":            "<p><em>a</em></p>",
		"{{< tab \"Linux\" >}}\na\n{{< /tab >}}":              "<p><strong>Linux</strong></p><p>a</p>",
		`[a]({{< relref "b.md#c" >}}) [d]({% link e.md %})`:   `<a href="b.md#c">a</a> <a href="e.md">d</a>`,
		`{{< figure src="a b.png" caption="The map" >}}`:      `<img src="a%20b.png" alt="" title="The map">`,
		"{% highlight ruby %}\n# a\n{% endhighlight %}":       `<code class="language-ruby"># a</code>`,
		"{% raw %}{% if %} {{ site.a }}{% endraw %}":          "<p>{% if %} {{ site.a }}</p>",
		"a {% comment %}b{% endcomment %}{%- if x > 1 -%}c":   "<p>a c</p>",
		"{{ page.title }} ![]({{ '/a.png' | relative_url }})": `<p>A *b* <img src="/a.png"`,
		"`{{</* a */>}}`": "<code>{{&lt; a &gt;}}</code>",
	})
	wantWarning(t, english, "a\n{% if b %}\nc\n{% endif %} {{ site.url }}", "line 2: template tags")
	wantOrdinary(t, "Dear {{name}}", "`{% if %}`", "```\n{{< a >}}\n```", "{% of all %", `$x_{%a%}$`, `\{% if %}`)
}
