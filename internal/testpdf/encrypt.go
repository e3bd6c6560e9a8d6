package testpdf

import (
	"bytes"
	"crypto/md5"
	"crypto/rc4"
	"encoding/hex"
	"fmt"
	"regexp"
	"slices"
)

// This is revision 3 of PDF's standard security handler: RC4 with 128-bit keys.

// padding fills a password to 32 bytes. The PDF standard fixes it.
const padding = "\x28\xbf\x4e\x5e\x4e\x75\x8a\x41\x64\x00\x4e\x56\xff\xfa\x01\x08" +
	"\x2e\x2e\x00\xb6\xd0\x68\x3e\x80\x2f\x0c\xa9\xfe\x64\x53\x69\x7a"

// allowEverything is the permissions, -4, as the key's hash takes them.
const allowEverything = "\xfc\xff\xff\xff"

type passwords struct{ user, owner string }

// Encrypt locks the document with RC4. With an empty user password, it opens
// without asking.
func (d *Document) Encrypt(user, owner string) {
	d.lock = &passwords{user, owner}
}

var hexString = regexp.MustCompile(`<[0-9a-f]+>`)

// encrypt enciphers every object, and adds the dictionary that says how.
func (d *Document) encrypt() Ref {
	ownerEntry := scramble(stretch(pad(d.lock.owner)), pad(d.lock.user))
	key := stretch(slices.Concat(pad(d.lock.user), ownerEntry, []byte(allowEverything+fileID)))
	userEntry := append(scramble(key, hash([]byte(padding+fileID))), make([]byte, 16)...)

	for i := range d.objects {
		o, number := &d.objects[i], i+1
		objectKey := hash(slices.Concat(key, []byte{byte(number), byte(number >> 8), byte(number >> 16), 0, 0}))
		if o.data != nil {
			o.data = cipher(objectKey, o.data)
		}
		o.body = hexString.ReplaceAllStringFunc(o.body, func(s string) string {
			plain, err := hex.DecodeString(s[1 : len(s)-1])
			if err != nil {
				panic(err)
			}
			return fmt.Sprintf("<%x>", cipher(objectKey, plain))
		})
	}
	return d.Object(fmt.Sprintf("<< /Filter /Standard /V 2 /R 3 /Length 128 /P -4 /O <%x> /U <%x> >>", ownerEntry, userEntry))
}

func pad(password string) []byte { return []byte(password + padding)[:len(padding)] }

func hash(data []byte) []byte {
	sum := md5.Sum(data)
	return sum[:]
}

// stretch makes a key: a hash, hashed fifty times more.
func stretch(data []byte) []byte {
	for range 51 {
		data = hash(data)
	}
	return data
}

// scramble enciphers twenty times, with the round's number mixed into the key.
func scramble(key, data []byte) []byte {
	for round := range byte(20) {
		mixed := bytes.Clone(key)
		for i := range mixed {
			mixed[i] ^= round
		}
		data = cipher(mixed, data)
	}
	return data
}

func cipher(key, data []byte) []byte {
	c, err := rc4.NewCipher(key)
	if err != nil {
		panic(err)
	}
	out := make([]byte, len(data))
	c.XORKeyStream(out, data)
	return out
}
