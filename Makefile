GO ?= go
BINARY := bin/dslconform
FUZZTIME ?= 30s
MUTANTS ?= .
DIAGNOSIS_RACE_TEST := TestSeveralMistakesAreAllNamed
PLATFORMS := linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64

.PHONY: verify build test test-all corpus race golden fuzz mutate bench dist

# Checks the reference against the suite.
verify: build
	$(BINARY) verify --reference

build:
	$(GO) build -o bin/ ./cmd/dslconform

test:
	@for tool in python3 octave-cli soffice chromium pdftotext; do \
		command -v $$tool >/dev/null || echo "Skipping the tests that need $$tool: it is not installed."; \
	done
	$(GO) test -timeout 30m ./...

# The same, with the slow tests and at full length.
test-all:
	DSLCONFORM_SLOW_TESTS=1 $(MAKE) test

# Scores the diagnosis on its corpus of wrong and correct programs, and fails if a case got worse. It needs Python.
corpus: build
	python3 internal/diagnose/testdata/corpus/score.py

# Rewrites the vectors and their schemas, and adds new ids to the ledger.
golden:
	GOLDIE_UPDATE=1 $(GO) test -count=1 ./golden -run TestStoredFilesAreCurrent
	GOLDIE_UPDATE=1 $(GO) test -count=1 ./steps -run TestReleasedQuestions

race fuzz: export DSLCONFORM_SLOW_TESTS = 1

# The packages that start goroutines, or call one that does. The diagnosis is so
# slow under the race detector that one test of its parallel search must do.
race:
	$(GO) test -race -timeout 30m ./internal/subject/child ./internal/verify/... ./steps
	$(GO) test ./internal/diagnose -list . | grep -x $(DIAGNOSIS_RACE_TEST)
	$(GO) test -race -timeout 30m ./internal/diagnose -run $(DIAGNOSIS_RACE_TEST)

# The tests that have a -long flag at their full length, and then every fuzz target.
fuzz:
	$(GO) test -count=1 ./fuzz -timeout 0 -rapid.checks 20000 -long
	@set -e; for package in $$(grep -rl --include='*_test.go' 'flag.Bool("long"' ./internal | sed 's,/[^/]*$$,,'); do \
		$(GO) test -count=1 $$package -timeout 0 -long; \
	done
	@set -e; for package in $$($(GO) list ./...); do \
		targets=$$($(GO) test $$package -list '^Fuzz'); \
		for target in $$(echo "$$targets" | grep '^Fuzz'); do \
			$(GO) test $$package -run '^$$' -fuzz "^$$target\$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 5s; \
		done; \
	done

bench: build
	$(GO) test -p 1 -run '^$$' -bench . -benchtime 9x ./...

# Changes each operator and each number of the reference in turn, or those whose names match MUTANTS.
mutate:
	$(GO) test -count=1 -timeout 0 -v ./steps -run TestMutantsAreKilled -mutate '$(MUTANTS)'

dist:
	rm -rf dist
	@set -e; version=$$($(GO) run ./cmd/dslconform --version | cut -d' ' -f3); \
	for platform in $(PLATFORMS); do \
		os=$${platform%/*}; arch=$${platform#*/}; name=dslconform-$$version-$$os-$$arch; echo $$name; \
		target="env CGO_ENABLED=0 GOOS=$$os GOARCH=$$arch GO=$(GO)"; \
		$$target $(GO) build -trimpath -ldflags '-s -w' -o dist/$$name/ ./cmd/dslconform; \
		$$target .ci/licences dist/$$name/licences; \
		cp -R README.md docs features dist/$$name/; rm dist/$$name/features/*.go; \
		if [ $$os = windows ]; then (cd dist && zip -qr $$name.zip $$name); else tar -czf dist/$$name.tar.gz -C dist $$name; fi; \
		rm -r dist/$$name; \
	done
	cd dist && { sha256sum dslconform-* 2>/dev/null || shasum -a 256 dslconform-*; } > SHA256SUMS
