package domain

import (
	"regexp"
	"strings"
)

const operatorMark = ". For the operator: "

// ForOperator returns advice that only the operator can follow, such as a flag to set. Put it at the end of a
// message that is complete without it. The mark is part of the text, so that it survives being wrapped and stored.
func ForOperator(advice string) string { return operatorMark + advice }

// releasedAdvice matches the advice in attempts that were stored before it had a mark.
var releasedAdvice = regexp.MustCompile(`(?:, or have the operator|; (?:if it is from a private CA, )?the operator (?:should check|can trust)) .*--.*`)

// WithoutOperatorAdvice returns a message as a customer sees it.
func WithoutOperatorAdvice(message string) string {
	message, _, _ = strings.Cut(message, operatorMark)
	return releasedAdvice.ReplaceAllString(message, "")
}
