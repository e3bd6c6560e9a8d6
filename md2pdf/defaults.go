package md2pdf

// readDefaults loads Options.Defaults as a converter of its own, which serves
// only for its stylesheets and its choices.
func (c *converter) readDefaults() error {
	c.defaults = &converter{}
	if c.Defaults == nil {
		return nil
	}
	c.defaults.Options = *c.Defaults
	if err := c.defaults.readStylesheets(); err != nil {
		return err
	}
	return c.defaults.checkSettings()
}
