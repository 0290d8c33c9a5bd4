name: verify

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  # The checks of .ci/run that need none of the reference data. Debian has the Chromium that the browser test expects.
  verify:
    runs-on: ubuntu-latest
    container: debian:12
    env:
      LANG: C.UTF-8
    steps:
      - name: Install the tools
        run: |
          apt-get update -q
          apt-get install -y -q --no-install-recommends ca-certificates git unzip openjdk-17-jdk-headless maven npm \
            chromium chromium-driver fonts-dejavu-core
          git config --global --add safe.directory '*'
      - uses: actions/checkout@v4
        with:
          # The last release is built from its commit.
          fetch-depth: 0
      - name: Lint the page's JavaScript
        run: bash .ci/lint-page
      - name: Build the last release
        run: bash .ci/build-release
      - name: Test, lint, compare the API, build the outside projects, and try the page in a browser
        run: >
          mvn -B -ntp -Plint,compatibility,interop verify -Dfailsafe.failIfNoSpecifiedTests=false
          '-Dit.test=OutsideProjectsIT,PageIT,!PageIT#realStations*'
