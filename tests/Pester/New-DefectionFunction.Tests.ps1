BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'New-DefectionFunction' {
    It 'prints <Text> and reads it back, in a culture of decimal commas' -ForEach @(
        @{ Given = @{ Median = 2.5 }; Text = 'Sigmoid Median=2.5 Epsilon=0.01' }
        @{ Given = @{ Chi = -10; Steps = 50; Unit = 'LeadTime' }; Text = 'Sigmoid Median=5 Epsilon=0.01 Steps=50 Unit=LeadTime' }
        @{ Given = @{ Median = '1,5'; Shape = 'Exponential' }; Text = 'Exponential Median=1.5' }
        @{ Given = @{ Median = 5; Shape = 'Linear' }; Text = 'Linear Median=5' }
        @{ Given = @{ Threshold = 0, 2, 4; Fraction = 0.1, '45%', 1 }; Text = 'Table Threshold=0|2|4 Fraction=0.1|0.45|1' }
        @{ Given = @{ Limit = 3 }; Text = 'Limit Threshold=3' }
        @{ Given = @{ LostSales = $true }; Text = 'LostSales' }
        @{ Given = @{ Patient = $true }; Text = 'Patient' }
        @{ Given = @{ RivalUtilization = 0.8 }; Text = 'ShortestQueue Utilization=0.8 OrderSize=1' }
        @{ Given = @{ ScriptBlock = { $_ / 8 }; Maximum = 4; Steps = 2 }; Text = 'Table Threshold=0|2|4 Fraction=0.125|0.375|0.5' }
        @{ Given = @{ ScriptBlock = { param($w) $w / 8 }; Maximum = 4; Steps = 1 }; Text = 'Table Threshold=0|4 Fraction=0.25|0.5' }
    ) {
        Use-Culture de-DE {
            "$(New-DefectionFunction @Given)" | Should -BeExactly $Text
            "$(New-DefectionFunction $Text.ToLower())" | Should -BeExactly $Text
        }
    }

    It 'loses half of the customers at the median of a <_>' -ForEach 'Sigmoid', 'Exponential', 'Linear' {
        Assert-Near (New-DefectionFunction -Median 7 -Shape $_).Evaluate(7) 0.5
    }

    It 'explains <Message>' -ForEach @(
        @{ Given = @{ Median = -10 }; Message = '*-Chi -10*' }
        @{ Given = @{ RivalUtilization = 1 }; Message = '*below 1*' }
        @{ Given = @{ Chi = 10 }; Message = '*use -Median*' }
        @{ Given = @{ Median = 1; Epsilon = 0.5 }; Message = 'Epsilon (0.5)*' }
        @{ Given = @{ Median = 1; Epsilon = 0.1; Shape = 'Linear' }; Message = 'Linear has no Epsilon*' }
        @{ Given = @{ Threshold = 2, 1; Fraction = 0.1, 0.2 }; Message = 'Thresholds must rise*' }
        @{ Given = @{ Threshold = 1, 2; Fraction = 0.3, 0.2 }; Message = 'Fractions must not fall*' }
        @{ Given = @{ Threshold = 1, 2; Fraction = 0.3 }; Message = '*one Fraction for each Threshold*' }
        @{ Given = @{ ScriptBlock = { 1 - $_ }; Maximum = 1 }; Message = 'Fractions must not fall*' }
    ) {
        Assert-OneError { New-DefectionFunction @Given } InvalidDefection $Message
    }

    It 'refuses <Steps> steps' -ForEach @{ Steps = 100001; Message = '*limit of 100,000*' }, @{ Steps = 2.5; Message = '*whole number*' } {
        { New-DefectionFunction -Median 5 -Steps $Steps } | Should -Throw $Message
    }

    It 'names the place where a script block gives no share' {
        Assert-OneError { New-DefectionFunction -ScriptBlock { 2 * $_ } -Maximum 1 -Steps 4 } ValueOutOfRange '*at 0.75 (1.5)*'
    }
}
