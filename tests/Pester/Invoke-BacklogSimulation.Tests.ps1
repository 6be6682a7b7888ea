BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Invoke-BacklogSimulation' {
    It 'agrees with the exact profit, and repeats with the seed that it reports' {
        $run = $Base | Invoke-BacklogSimulation -Seed 7
        [Math]::Abs($run.Profit - 1.577998) | Should -BeLessThan (2 * $run.ProfitHalfWidth)
        $unseeded = $Base | Invoke-BacklogSimulation -Duration 500
        ($Base | Invoke-BacklogSimulation -Duration 500 -Seed $unseeded.Seed).Profit | Should -Be $unseeded.Profit
    }

    It 'looks ahead from a backlog' {
        $path = $Base | Invoke-BacklogSimulation -InitialSurplus -3 -InitialState High -Duration 30 -Seed 1 -Trace
        $path[0].Surplus, $path[0].DemandState | Should -Be -3, 'High'
        Assert-Near $path[-1].Time 30
        ($Base | Invoke-BacklogSimulation -InitialSurplus -5 -Duration 5 -Seed 1).FillRate | Should -Be 0
    }

    It 'streams an endless path' {
        $Base | Invoke-BacklogSimulation -Duration 1e15 -Trace | Select-Object -First 3 | Should -HaveCount 3
    }

    It 'replays the history that has the name of each row' {
        $histories = Import-DemandHistory (New-File 'two.csv' 'Date,A,B', '2024-01-01,0.5,0.1', '2024-01-02,0.3,0.1')
        $outcome = Get-Outcome { 'B', 'A', 'C' | ForEach-Object { Get-Row @{ Name = $_ } } | Invoke-BacklogSimulation -History $histories }
        $outcome.Rows.Throughput | Should -Be 0.1, 0.4
        $outcome.Ids | Should -Be ItemNotFound
        (Get-Row @{ Name = 'B' } | Expand-BacklogScenario -Vary @{ Capacity = 1 } | Invoke-BacklogSimulation -History $histories).Throughput | Should -Be 0.1
        (Get-Outcome { $Base, $Base | Invoke-BacklogSimulation -History $histories[0] }).Warnings | Should -Be @("The history of 'A' is used for 'Base', and for every other row.")
        Assert-OneError { Get-Row @{ TimeUnit = 'week' } | Invoke-BacklogSimulation -History $histories[0] } ConflictingValues '*by day*week*'
    }

    It 'replays thresholds on a machine that fails' {
        $run = $General | New-BacklogScenario -FailureRate 0.1 -RepairRate 0.4 -Capacity 1 -Defection LostSales |
            Invoke-BacklogSimulation -History (@(5) * 20) -Seed 1
        [Math]::Abs($run.Throughput - 0.8) | Should -BeLessThan (2.5 * $run.ThroughputHalfWidth)
    }
}
