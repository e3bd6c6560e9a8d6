package pdf2md

import (
	"reflect"
	"testing"
)

// Gob would drop an unexported field or a function in silence, and the command
// would then give other results than the library.
func TestWorkersGetPlainData(t *testing.T) {
	var check func(path string, of reflect.Type)
	check = func(path string, of reflect.Type) {
		switch of.Kind() {
		case reflect.Pointer, reflect.Slice, reflect.Map:
			check(path, of.Elem())
		case reflect.Func, reflect.Chan, reflect.Interface:
			t.Errorf("%s is a %v", path, of.Kind())
		case reflect.Struct:
			for field := range of.Fields() {
				if !field.IsExported() {
					t.Errorf("%s.%s is not exported", path, field.Name)
				}
				check(path+"."+field.Name, field.Type)
			}
		}
	}
	check("conversion", reflect.TypeFor[conversionRequest]())
	check("Result", reflect.TypeFor[Result]())
}
