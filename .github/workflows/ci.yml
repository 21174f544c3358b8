name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: dotnet test Notebooks.sln
      - run: dotnet run notebooks/run.cs
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: notebooks-${{ matrix.os }}
          path: artifacts/notebooks
