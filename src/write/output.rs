//! The text of a file while it is being written.

use crate::message::Message;

/// Takes the text of a long file in pieces, so that it need never be held whole.
pub type Sink<'a> = &'a mut dyn FnMut(&str);

/// A piece has at least so many bytes.
const PIECE: usize = 1 << 20;

/// What a writer appends to.
#[derive(Default)]
pub struct Output<'a> {
    /// What the sink has not been given yet.
    pub text: String,
    /// What the format made it necessary to change or leave out.
    pub notes: Vec<Message>,
    pub sink: Option<Sink<'a>>,
}

impl Output<'_> {
    /// Hands the text to the sink once there is enough of it. A writer calls this only when it can no longer refuse.
    pub fn pass_on(&mut self) {
        if let Some(sink) = self.sink.as_mut().filter(|_| self.text.len() >= PIECE) {
            sink(&self.text);
            self.text.clear();
        }
    }

    /// Ends a line, and does as [`Self::pass_on`].
    pub fn end_line(&mut self) {
        self.text.push('\n');
        self.pass_on();
    }
}
