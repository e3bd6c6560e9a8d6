hyphenation: en-gb
