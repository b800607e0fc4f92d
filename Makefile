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
	@for tool in python3 octave soffice chromium; do \
		command -v $$tool >/dev/null || echo "Skipping the tests that need $$tool: it is not installed."; \
	done
	$(GO) test ./...

# Rewrites the vectors and their schemas, and adds new ids to the ledger.
golden:
	GOLDIE_UPDATE=1 $(GO) test -count=1 ./golden -run TestStoredFilesAreCurrent
	GOLDIE_UPDATE=1 $(GO) test -count=1 ./steps -run TestReleasedQuestions

fuzz:
	$(GO) test -count=1 ./fuzz -timeout 0 -rapid.checks 20000 -long
	@set -e; for target in $$($(GO) test ./fuzz -list '^Fuzz' | grep '^Fuzz'); do \
		$(GO) test ./fuzz -run '^$$' -fuzz "^$$target\$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 5s; \
	done

bench: build
	$(GO) test -p 1 -run '^$$' -bench . -benchtime 9x ./cmd/dslconform ./internal/sheet ./internal/breakpoints
