GO ?= go
BINARY := bin/dslconform
FUZZTIME ?= 30s
PLATFORMS := linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64

.PHONY: verify build test golden fuzz mutate bench dist

# Checks the reference against the suite.
verify: build
	$(BINARY) verify --reference

build:
	$(GO) build -o bin/ ./cmd/dslconform

test:
	@for tool in python3 octave-cli soffice chromium; do \
		command -v $$tool >/dev/null || echo "Skipping the tests that need $$tool: it is not installed."; \
	done
	$(GO) test ./...

# Rewrites the vectors and their schemas, and adds new ids to the ledger.
golden:
	GOLDIE_UPDATE=1 $(GO) test -count=1 ./golden -run TestStoredFilesAreCurrent
	GOLDIE_UPDATE=1 $(GO) test -count=1 ./steps -run TestReleasedQuestions

fuzz:
	$(GO) test -count=1 ./fuzz -timeout 0 -rapid.checks 20000 -long
	$(GO) test -count=1 ./internal/diagnose -timeout 0 -long
	@set -e; for target in $$($(GO) test ./fuzz -list '^Fuzz' | grep '^Fuzz'); do \
		$(GO) test ./fuzz -run '^$$' -fuzz "^$$target\$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 5s; \
	done

bench: build
	$(GO) test -p 1 -run '^$$' -bench . -benchtime 9x ./cmd/dslconform ./internal/subject/sheet ./internal/calc/breakpoints

# Breaks the reference in every way that gremlins knows, and then each of its numbers.
mutate:
	GOBIN=$(CURDIR)/.tools $(GO) install github.com/go-gremlins/gremlins/cmd/gremlins@v0.6.0
	@# A copy with only the quick tests, since gremlins runs every test for each mutant.
	set -e; copy=$$(mktemp -d); trap 'rm -rf "$$copy"' EXIT; \
	cp -R go.mod go.sum features golden reference steps "$$copy"; cd "$$copy"; \
	rm golden/files_test.go golden/interval_test.go golden/protocol/*_test.go; \
	GOFLAGS="$$($(GO) env GOFLAGS) -vet=off -failfast -skip=Gherkin|Figures|Faulty|Every|Released" \
		$(CURDIR)/.tools/gremlins unleash -i --coverpkg ./... --timeout-coefficient 50 -E '^(golden|steps)/'
	$(GO) test -count=1 -timeout 0 -v ./steps -run TestBreakingANumber -mutate

dist:
	rm -rf dist
	@set -e; version=$$($(GO) run ./cmd/dslconform --version | cut -d' ' -f3); \
	for platform in $(PLATFORMS); do \
		os=$${platform%/*}; arch=$${platform#*/}; name=dslconform-$$version-$$os-$$arch; echo $$name; \
		CGO_ENABLED=0 GOOS=$$os GOARCH=$$arch $(GO) build -trimpath -ldflags '-s -w' -o dist/$$name/ ./cmd/dslconform; \
		cp -R README.md docs features dist/$$name/; rm dist/$$name/features/*.go; \
		if [ $$os = windows ]; then (cd dist && zip -qr $$name.zip $$name); else tar -czf dist/$$name.tar.gz -C dist $$name; fi; \
		rm -r dist/$$name; \
	done
	cd dist && { sha256sum dslconform-* 2>/dev/null || shasum -a 256 dslconform-*; } > SHA256SUMS
