# Solves the paper's plant and a synthetic product list, prints the results, and writes reports to out/demo.

$folder = (New-Item -ItemType Directory -Force -Path "$Root/out/demo").FullName
Invoke-PowerShell '-File', "$Root/build/ShowDemo.ps1", $Manifest, $folder
if ($LASTEXITCODE) {
    throw 'The demo failed.'
}
