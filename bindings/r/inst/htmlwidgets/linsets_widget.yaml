dependencies:
  - name: linsets-diagram
    version: 0.1.0
    src: htmlwidgets/lib
    script: linsets.js
