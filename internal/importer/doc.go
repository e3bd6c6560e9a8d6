// Package importer tests the libraries from another module.
package importer
