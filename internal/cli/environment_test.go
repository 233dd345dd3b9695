package cli

import (
	"bytes"
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/alecthomas/kong"
)

const testSecret = "S3cr3t-0123456789abcdef"

func fileWith(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "secret")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func parsed(t *testing.T, args string) *kong.Context {
	t.Helper()
	command, err := parse(&commands{}, strings.Fields(args), console{io.Discard, io.Discard})
	if err != nil {
		t.Fatal(err)
	}
	return command
}

func flagValue(t *testing.T, args, name string) string {
	t.Helper()
	flags := parsed(t, args).Flags()
	return flags[slices.IndexFunc(flags, func(f *kong.Flag) bool { return f.Name == name })].Target.String()
}

func TestSecretsComeFromFilesAndLoseTheirLineBreaks(t *testing.T) {
	for args, flags := range map[string]string{
		"serve":                            "admin-key master-key database-url outbox-url nats-url smtp-url proxy svix-jwt-secret",
		"rekey":                            "database-url master-key new-master-key",
		"copy":                             "to master-key",
		"backup out.db":                    "database-url",
		"keys":                             "key",
		"mcp":                              "key",
		"import svix --from http://a.test": "key token",
	} {
		t.Run(args, func(t *testing.T) {
			variable := func(flag string) string {
				if flag == "token" {
					return "SVIX_AUTH_TOKEN"
				}
				return "POSTERN_" + strings.ToUpper(strings.ReplaceAll(flag, "-", "_"))
			}
			check := func(source string) {
				t.Helper()
				for _, flag := range parsed(t, args).Flags() {
					if got := flag.Target.String(); slices.Contains(strings.Fields(flags), flag.Name) && got != flag.Name+testSecret {
						t.Errorf("--%s from %s is %q", flag.Name, source, got)
					}
				}
			}
			for flag := range strings.FieldsSeq(flags) {
				t.Setenv(variable(flag), flag+testSecret+" \r\n")
			}
			check("its variable")
			for flag := range strings.FieldsSeq(flags) {
				t.Setenv(variable(flag), "")
				t.Setenv(variable(flag)+"_FILE", fileWith(t, "\ufeff"+flag+testSecret+"\r\n")+"\n")
			}
			check("a file")
		})
	}
}

func TestNoSecretFlagLacksItsTag(t *testing.T) {
	looksSecret := regexp.MustCompile(`(key|secret|token|password)$`)
	for _, leaf := range parsed(t, "version").Model.Leaves(false) {
		for _, flag := range leaf.Flags {
			if len(flag.Envs) > 0 && (looksSecret.MatchString(flag.Name) || strings.Contains(flag.Help, "postgres://")) && fileVariable(flag) == "" {
				t.Errorf(`%s --%s needs the tag secret:""`, leaf.Path(), flag.Name)
			}
		}
	}
}

func TestTheSigningSecretComesFromAFile(t *testing.T) {
	t.Setenv("POSTERN_SECRET_FILE", fileWith(t, " spaces count \n"))
	if got, err := (secretFlags{}).requiredSecret(t.Context()); got != " spaces count " || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestTheSigningSecretsVariableIsTakenAsItIs(t *testing.T) {
	t.Setenv("POSTERN_SECRET", "signed too\n")
	parsed(t, "version")
	if got, err := (secretFlags{}).requiredSecret(t.Context()); got != "signed too\n" || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestAStartScriptMayCopyASecretFileIntoItsVariable(t *testing.T) {
	t.Setenv("POSTERN_ADMIN_KEY", testSecret)
	for _, path := range []string{fileWith(t, testSecret+"\n"), filepath.Join(t.TempDir(), "out of reach")} {
		t.Setenv("POSTERN_ADMIN_KEY_FILE", path)
		if got := flagValue(t, "serve", "admin-key"); got != testSecret {
			t.Errorf("got %q", got)
		}
	}
}

func TestABadSecretFileIsAnErrorWithoutTheSecret(t *testing.T) {
	for _, c := range []struct{ value, path, want string }{
		{testSecret, fileWith(t, testSecret+"2"), "both POSTERN_ADMIN_KEY and POSTERN_ADMIN_KEY_FILE"},
		{"", testSecret, "POSTERN_ADMIN_KEY_FILE cannot be read"},
		{"", t.TempDir(), "cannot be read"},
		{"", fileWith(t, ""), "is empty"},
		{"", fileWith(t, "\ufeff \r\n"), "is empty"},
		{"", fileWith(t, "\xff\xfeS\x003\x00"), "not UTF-8"},
		{"", fileWith(t, strings.Repeat(testSecret, 5000)), "larger than"},
	} {
		t.Setenv("POSTERN_ADMIN_KEY", c.value)
		t.Setenv("POSTERN_ADMIN_KEY_FILE", c.path)
		_, err := parse(&commands{}, []string{"serve"}, console{io.Discard, io.Discard})
		if err == nil || !strings.Contains(err.Error(), c.want) || strings.Contains(err.Error(), "S3cr3t") {
			t.Errorf("got %v, want %q and no secret", err, c.want)
		}
	}
	// The file is not read by a command without the flag, or if the flag is given.
	parsed(t, "ready")
	if got := flagValue(t, "serve --admin-key given", "admin-key"); got != "given" {
		t.Errorf("got %q", got)
	}
}

func TestEverySettingLosesItsLineBreak(t *testing.T) {
	for name, value := range map[string]string{"DEV": "true\n", "LISTEN": "127.0.0.1:9\r\n", "RETENTION": "\n", "CA_FILE": "ca.pem\n", "DATA_DIR": "data\r"} {
		t.Setenv("POSTERN_"+name, value)
	}
	t.Chdir(t.TempDir())
	if got := serveConfig(t); !got.Dev || got.Listen != "127.0.0.1:9" || got.CAFile != "ca.pem" || got.DataDir != "data" {
		t.Errorf("got %+v", got)
	}
	if err := os.Mkdir("data\r", 0o700); err != nil {
		t.Skip("this system has no such names:", err)
	}
	t.Setenv("POSTERN_DATA_DIR", "data\r")
	if got := serveConfig(t).DataDir; got != "data\r" {
		t.Errorf("the existing data directory was left for %q", got)
	}
}

func TestAMisspeltVariableGetsAWarning(t *testing.T) {
	for entry := range strings.FieldsSeq(`ADMIN_KEY=a MASTER_KEY= CA_FILE=a KEY=a KEY_FILE=a ORG=a TO=a SECRET=a SECRET_FILE=a NEW_MASTER_KEY_FILE=a
		TEST_ANYTHING=a PORT=tcp://192.0.2.1:8470 SERVICE_HOST=192.0.2.1 SERVICE_PORT=8470 SERVICE_PORT_HTTP=8470 PORT_8470_TCP=tcp://192.0.2.1:8470
		PORT_8470_TCP_ADDR=192.0.2.1 PORT_8470_TCP_PORT=8470 PORT_8470_TCP_PROTO=tcp DB_RW_PORT=tcp://192.0.2.2:5432 DB_RW_SERVICE_HOST=192.0.2.2`) {
		name, value, _ := strings.Cut(entry, "=")
		t.Setenv("POSTERN_"+name, value)
	}
	warnings := func(args string) string {
		var log bytes.Buffer
		warnOfUnknownVariables(parsed(t, args), console{io.Discard, &log})
		return log.String()
	}
	if got := warnings("serve"); got != "" {
		t.Fatalf("no variable is misspelt, but got %s", got)
	}
	for name, want := range map[string]string{
		"POSTERN_ADMN_KEY": "POSTERN_ADMIN_KEY, for --admin-key", "POSTERN_MASTERKEY_FILE": "POSTERN_MASTER_KEY_FILE, for --master-key",
		"POSTERN_DB_URL": "--database-url", "POSTERN_ALLOW_NETS": "--allow-net", "POSTERN_LISTEN_FILE": "--listen", "POSTERN_SMTP_PORT": "--smtp-url",
	} {
		t.Run(name, func(t *testing.T) {
			t.Setenv(name, testSecret)
			log := warnings("serve --log-format json")
			var line struct{ Level, Variable, Fix string }
			if err := json.Unmarshal([]byte(log), &line); err != nil || line.Level != "WARN" || line.Variable != name ||
				!strings.HasSuffix(line.Fix, want) || strings.Contains(log, testSecret) {
				t.Errorf("got %s (%v), want one warning that names %s", log, err, want)
			}
		})
	}
	t.Setenv("POSTERN_ULR", testSecret)
	if got := warnings("keys --key given"); got != "warning: ignoring the unknown variable POSTERN_ULR; the nearest is POSTERN_URL, for --url\n" {
		t.Errorf("got %q", got)
	}
	if got := warnings("version"); got != "" {
		t.Errorf("a command that reads no variables printed %q", got)
	}
}
