//! The WebAssembly side of www/engine: it converts arguments and results, and holds no geometry.
