//! Readers and writers of point and graph files.
