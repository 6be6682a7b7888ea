# What the speed benchmarks share. It expects $Manifest.

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module $Manifest
. "$PSScriptRoot/../../build/Common.ps1"
$scratch = (New-Item -ItemType Directory -Path (Join-Path ([IO.Path]::GetTempPath()) (New-Guid))).FullName

function New-Ratio([string] $Name, [double] $Own, [double] $Other, [double] $Limit) {
    [pscustomobject]@{ Work = $Name; Measured = $Own; Against = $Other; Ratio = $Own / $Other; Limit = $Limit; Holds = $Own / $Other -le $Limit }
}

# The two take turns, so that a slow spell of the machine hits both. The first turn is the warm-up.
function Compare-Work([string] $Name, [double] $Limit, [scriptblock] $Work, [scriptblock] $Against, [int] $Turns = 5) {
    $times = foreach ($turn in 0..$Turns) {
        [GC]::Collect()
        $baseline = (Measure-Command $Against).TotalSeconds
        [GC]::Collect()
        [pscustomobject]@{ Against = $baseline; Work = (Measure-Command $Work).TotalSeconds }
    }
    $own, $other = 'Work', 'Against' | ForEach-Object { ($times[1..$Turns].$_ | Sort-Object)[[Math]::Floor($Turns / 2)] }
    New-Ratio $Name $own $other $Limit
}

# In a new process, so that its start is cold and its peak memory is its own.
function Measure-Fresh([string] $Command) {
    $script = "`$ProgressPreference = 'SilentlyContinue'; Import-Module '$Manifest'; `$time = Measure-Command { $Command }
        '{0} {1}' -f [long]`$time.TotalMilliseconds, (Get-Process -Id `$PID).PeakWorkingSet64"
    $milliseconds, $bytes = [double[]](-split (Invoke-PowerShell '-Command', $script))
    [pscustomobject]@{ Seconds = $milliseconds / 1000; MB = $bytes / 1MB }
}
