//! What is said of a number, an angle or a time that was typed.
