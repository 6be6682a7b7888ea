name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: bash .ci/run

  windows:
    runs-on: windows-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - name: Build
        shell: pwsh
        run: ./build.ps1 Build
      - name: Try it in PowerShell 7
        shell: pwsh
        run: ./tests/Smoke.ps1
      # Windows PowerShell cannot run build.ps1 or the Pester files, which use the syntax of PowerShell 7.
      - name: Try it in Windows PowerShell 5.1
        shell: powershell
        run: ./tests/Smoke.ps1
