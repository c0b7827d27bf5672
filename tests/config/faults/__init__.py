"""The product's settings, with an app that makes checks misbehave, by the name of the upload."""
