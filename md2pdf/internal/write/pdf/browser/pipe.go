package browser

import (
	"bufio"
	"errors"
	"os"
	"os/exec"
)

// pipe carries the DevTools protocol over two inherited pipes. No port opens,
// and the browser exits when our end closes, however we end.
type pipe struct {
	commands *os.File
	replies  *os.File
	reader   *bufio.Reader
}

func startWithPipe(process *exec.Cmd) (*pipe, error) {
	theirCommands, commands, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	replies, theirReplies, err := os.Pipe()
	if err != nil {
		return nil, errors.Join(err, theirCommands.Close(), commands.Close())
	}
	p := &pipe{commands: commands, replies: replies, reader: bufio.NewReaderSize(replies, 1<<16)}
	if err = inherit(process, theirCommands, theirReplies); err == nil {
		err = process.Start()
	}
	_, _ = theirCommands.Close(), theirReplies.Close()
	if err != nil {
		p.close()
		return nil, err
	}
	return p, nil
}

// Send writes one message; a file serialises whole writes.
func (p *pipe) Send(message []byte) error {
	_, err := p.commands.Write(append(message, 0))
	return err
}

// Read returns the next message.
func (p *pipe) Read() ([]byte, error) {
	message, err := p.reader.ReadBytes(0)
	if err != nil {
		return nil, err
	}
	return message[:len(message)-1], nil
}

func (p *pipe) close() {
	_, _ = p.commands.Close(), p.replies.Close()
}
