//! Links the page's WebAssembly, whose exports are in `src/wasm.rs`. Cargo would not optimise
//! across crates if the library itself were the `cdylib`.

use starforest as _;

fn main() {}
