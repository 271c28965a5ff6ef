name: Installers

on:
  workflow_dispatch:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  installer:
    strategy:
      fail-fast: false
      matrix:
        # windows-2022 has WiX 3, which Java 17's jpackage needs.
        os: [ubuntu-22.04, windows-2022, macos-14]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: mvn -B -Papp -DskipTests package
      - uses: actions/upload-artifact@v4
        with:
          name: turbodos-${{ matrix.os }}
          path: |
            target/installer/*
            target/turbodos.jar
          if-no-files-found: error
