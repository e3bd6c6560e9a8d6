// ANCHOR: level
fn level(depth: f64, datum: f64) -> f64 {
    depth - datum
}
// ANCHOR_END: level
