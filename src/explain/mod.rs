//! What can be said about answers once the engine has given them.

pub mod difference;
pub mod playback;
