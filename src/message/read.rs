//! What is said of the data while it is read.
