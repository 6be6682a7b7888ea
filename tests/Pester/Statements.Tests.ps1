# Each sentence about an item is read back from the page, and checked against the plan's own rows.

BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    function ConvertTo-Text([string] $Html) { [Net.WebUtility]::HtmlDecode(($Html -replace '</?strong>' -replace '<[^>]+>', ' ')) -replace '\s+', ' ' }

    # The text of each item's panel, by the item's name.
    function Get-Panel([string] $Html) {
        $panels = @{}
        foreach ($pack in [regex]::Matches($Html, '<script type="application/gzip">([^<]+)')) {
            $bytes = [IO.MemoryStream]::new([Convert]::FromBase64String($pack.Groups[1].Value))
            $reader = [IO.StreamReader]::new([IO.Compression.GZipStream]::new($bytes, [IO.Compression.CompressionMode]::Decompress))
            $reader.ReadToEnd().Split([char]0) | ForEach-Object { $panels[($_ -split '</?h2>')[1]] = ConvertTo-Text $_ }
        }
        $panels
    }

    # The numbers in a sentence, in which # stands for each of them. Nothing if the text has no such sentence.
    function Read-Figure([string] $Text, [string] $Sentence) {
        $found = [regex]::Match($Text, $Sentence.Replace('#', '(−?\d(?:[\d,.]*\d)?)'))
        $found.Groups | Select-Object -Skip 1 | ForEach-Object { [double]($_.Value -replace '−', '-' -replace ',') }
    }

    function Find-Contradiction([string] $Text, [BacklogPS.StockPlanItem] $Item, [object[]] $Days) {
        function Test-Shown([double] $Shown, [double] $Value) { [Math]::Abs($Shown - $Value) -le 0.5001 }

        $week = $Days[0..6].HedgingPoint | Measure-Object -Minimum -Maximum
        $level = Read-Figure $Text '[Ii]ts level is #'
        $range = Read-Figure $Text 'moves between # and # this week'
        $lowest, $highest = $range ? $range : @(($level ?? 0), ($level ?? 0))
        if (-not (Test-Shown ($level ?? 0) $Item.HedgingPoint)) { 'the level is not the first day''s' }
        if (-not (Test-Shown $lowest $week.Minimum) -or -not (Test-Shown $highest $week.Maximum)) { 'the week has other levels' }

        $onHand, $demand = Read-Figure $Text 'With # on hand(?:, [\d,.]+ on order)? and demand for # expected this week'
        if ($null -ne $Item.OnHand -and $Item.OnHand -ge 0) {
            $toMake = Read-Figure $Text 'this week, (?:make|buy) #'
            if (-not (Test-Shown $onHand $Item.OnHand) -or -not (Test-Shown ($toMake ?? 0) ($Item.ToMake ?? $Item.ToBuy))) { 'the stock or the order differs' }
            if (-not (Test-Shown $demand ($Days[0..6].Forecast | Measure-Object -Sum).Sum)) { 'the week''s demand differs' }
            $isOwnChoice = -not $Item.Line -and $Item.ToMake -gt 0 -and $Text -notmatch 'released already'
            if ($isOwnChoice -and $onHand - $demand -gt $highest + 1.5) { 'it is made though stock stays above the level' }
        }

        $moves = ($Days.HedgingPoint | Measure-Object -Maximum -Minimum | ForEach-Object { $_.Maximum -gt $_.Minimum })
        if ($moves -and $Text -match 'Any level from') { 'a level that moves has the band of a fixed one' }
        if ($null -eq $Item.CurrentLevel) { return }

        $loss = $Item.GainPerYear / [Math]::Abs(365.25 * $Item.Profit)
        $less, $more = (Read-Figure $Text 'Today''s level of [^.]* earns # a year less'), (Read-Figure $Text 'Today''s level of [^.]* earns # a year more')
        if (-not (Test-Shown ($less - $more) $Item.GainPerYear)) { 'today''s profit differs' }
        if ($moves -ne ($Text -match 'held all year')) { 'it does not say how today''s level is held' }

        $from, $to = Read-Figure $Text 'Any level from # to # earns at most 1% less\.'
        if ($Item.CurrentLevel -ge $from -and $Item.CurrentLevel -le $to -and $null -ne $from -and $loss -ge 0.0105) {
            'today''s level is in the band, and earns over 1% less'
        }
    }

    function Assert-Consistent([BacklogPS.StockPlan] $Plan, [string] $Html) {
        $panels, $schedule = (Get-Panel $Html), ($Plan.Schedule | Group-Object Name -AsHashTable)
        $Plan.Items | Where-Object { -not $panels[$_.Name] } | Should -BeNullOrEmpty
        $Plan.Items | ForEach-Object {
            $name = $_.Name
            Find-Contradiction $panels[$name] $_ $schedule[$name] | ForEach-Object { "${name}: $_. $($panels[$name].Substring(0, 700))" }
        } | Should -BeNullOrEmpty
    }

    $Backtest = New-StockPlan "$Root/module/Examples/Data/factory.xlsx" -WarningAction Ignore | Measure-StockPlan -WarningAction Ignore
    $Page = Get-Content -Raw ($Backtest | Export-StockPlan "$TestDrive/factory.html" -PassThru)
}

Describe 'A page''s sentences' {
    It 'agree with the figures of every item of the example' {
        Assert-Consistent $Backtest.Plan $Page
    }

    It 'agree with the figures of every item of the pasta files' {
        if (-not $env:BACKLOGPS_DATA) { Set-ItResult -Skipped -Because 'BACKLOGPS_DATA does not name a folder of public demand files' }
        $items = "$Root/tests/Reference/pasta-items.xlsx"
        $plan = New-StockPlan "$env:BACKLOGPS_DATA/pasta-daily-sales.csv" $items -MedianWait '2 days' -WarningAction Ignore
        Assert-Consistent $plan (Get-Content -Raw ($plan | Export-StockPlan "$TestDrive/pasta.html" -PassThru))
    }

    It 'give a line''s week the hours of its orders, and not the year''s averages' {
        foreach ($line in $Backtest.Plan.Lines.Line) {
            $orders = @($Backtest.Plan.Orders | Where-Object Line -EQ $line)
            $hours = Read-Figure (ConvertTo-Text $Page) "Runs on $line From [^:]* has # hours: # running, # changing over and # idle"
            $hours[1] + $hours[2] + $hours[3] - $hours[0] | ForEach-Object { [Math]::Abs($_) } | Should -BeLessThan 1e-9
            $hours[1] | Should -BeLessOrEqual (($orders.RunHours | Measure-Object -Sum).Sum + 0.1)
            $hours[1] | Should -BeGreaterOrEqual (($orders.RunHours | Select-Object -SkipLast 1 | Measure-Object -Sum).Sum - 0.1)
        }
    }

    It 'say on the first screen whether the promise of service was kept' {
        $gap = $Backtest.PromisedDemandFillRate - $Backtest.DemandFillRate
        $verdict = $gap -gt 0.02 ? 'not kept' : $gap -gt 0.001 ? 'nearly kept' : '(nearly )?kept'
        ($Page -split '<p class="decision long">|</span>')[1] | Should -Match "service (was|and profit were) $verdict"
    }

    It 'mark as missed just the items that fell short of a promise or of today''s level' {
        $missed = $Backtest.Items | Where-Object {
            $earnedLess = $_.Profit -lt 0.95 * $_.PromisedProfit -or $_.Profit -lt 0.99 * $_.CurrentProfit
            $isSold = $_.PromisedProfit -gt 0
            $_.DemandFillRate -lt $_.PromisedDemandFillRate - 0.02 -or ($isSold -and $earnedLess)
        }
        $marked = (Get-Panel $Page).GetEnumerator() | Where-Object Value -Match 'Missed in backtest'
        $marked.Key | Sort-Object | Should -Be ($missed.Name | Sort-Object)
        $Page | Should -Match "$(@($missed).Count) of $($Backtest.Items.Count) items missed"
    }
}
