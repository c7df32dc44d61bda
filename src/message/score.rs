//! What is said of error metrics and scores.
