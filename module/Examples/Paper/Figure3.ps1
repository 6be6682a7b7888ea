#Requires -Modules BacklogPS
# Sigmoids of different steepness with chi = -10, and of different chi with epsilon = 0.01.
param([string] $Folder = '.')

$bySteepness = 0.001, 0.01, 0.1, 0.3 | ForEach-Object { New-DefectionFunction -Chi -10 -Epsilon $_ }
$bySteepness | Export-BacklogChart "$Folder/figure3a.svg" -Title 'Figure 3a. Steepness' -Force

$byPatience = -5, -10, -20, -30 | ForEach-Object { New-DefectionFunction -Chi $_ }
$byPatience | Export-BacklogChart "$Folder/figure3b.svg" -Title 'Figure 3b. Patience' -Force
$bySteepness + $byPatience
