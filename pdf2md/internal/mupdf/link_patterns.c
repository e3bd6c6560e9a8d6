// MuPDF's library has hyphenation patterns for 48 languages, with none of their
// licences. We want no word hyphenated, so the linker finds this archive first:
// the signature by which MuPDF knows a ZIP file, and a directory of no entries.
const unsigned char _binary_hyph_all_zip[26] = {'P', 'K', 3, 4, 'P', 'K', 5, 6};
const unsigned int _binary_hyph_all_zip_size = sizeof _binary_hyph_all_zip;
