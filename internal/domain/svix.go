package domain

// SvixProfile is the profile of the endpoints that are made through Svix's API.
const SvixProfile = "svix"
