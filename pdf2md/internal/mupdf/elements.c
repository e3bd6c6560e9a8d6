// Recording the elements of an e-book as tags. They come in order, but MuPDF
// gives them all the index 0.
#include "reader.h"

#include <string.h>

static int add_element(md_device *dev, const char *role) {
	md_reader *r = dev->out;
	// Nothing says which elements go on from the page before, so each page has its own root.
	int parent = dev->marking.tag, index = parent == NONE ? r->page_index + 1 : 0;
	for (int earlier = r->tags.len - 1; earlier > parent; earlier = r->tags.at[earlier].parent)
		index = r->tags.at[earlier].index + 1; // the last in this line is the sibling before
	APPEND(r->ctx, r->tags, (md_tag){role, parent, index, NONE, NONE});
	return r->tags.len - 1;
}

void md_begin_element(md_device *dev, int role) {
	dev->marking.tag = add_element(dev, fz_structure_to_string(role));
	dev->loose_text = NONE;
}

void md_end_element(md_device *dev) {
	if (dev->marking.tag != NONE) dev->marking.tag = dev->out->tags.at[dev->marking.tag].parent;
	dev->loose_text = NONE;
}

// md_tag_of_text makes a paragraph of the text that lies loose in a division or a quotation.
int md_tag_of_text(md_device *dev) {
	if (!dev->reflows || dev->marking.tag == NONE) return dev->marking.tag;
	const char *role = dev->out->tags.at[dev->marking.tag].role;
	if (strcmp(role, "Div") && strcmp(role, "BlockQuote")) return dev->marking.tag;
	if (dev->loose_text == NONE) dev->loose_text = add_element(dev, "P");
	return dev->loose_text;
}
