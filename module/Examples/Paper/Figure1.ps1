#Requires -Modules BacklogPS
# A sigmoid with a median backlog of 10 and a steepness of 1/2, which fixes the share who leave at once.
param([string] $Folder = '.')

$curve = New-DefectionFunction -Median 10 -Epsilon (1 / (1 + [Math]::Exp(10 / 2)))
$curve | Export-BacklogChart "$Folder/figure1.svg" -Title 'Figure 1. A defection function' -Force
$curve
