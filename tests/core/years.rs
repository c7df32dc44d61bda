//! Many years, and filled gaps.
