//! Reading and writing files.

mod typed;
