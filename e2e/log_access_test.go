package e2e

// These rows belong to the table of TestEveryPageWithEveryRole.
func init() {
	pageAccess[forManagers] = append(pageAccess[forManagers], postOrg+"events/{id}")
	pageAccess[forAuditors] = append(pageAccess[forAuditors], "GET /find")
}
