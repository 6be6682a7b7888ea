BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'New-DemandModel' {
    It 'takes the matrix as <Form>' -ForEach @(
        @{ Form = 'rows'; Matrix = (0, 0.1), (0.3, 0) }
        @{ Form = 'rows with a negative diagonal'; Matrix = (-0.1, 0.1), (0.3, -0.3) }
        @{ Form = 'one list'; Matrix = 0, 0.1, 0.3, 0 }
        @{ Form = 'text'; Matrix = '0|0.1 / 0.3|0' }
    ) {
        $model = New-DemandModel -Rate 1, 5 -TransitionRate $Matrix
        "$model" | Should -BeExactly 'Rate=1|5 TransitionRate=0|0.1/0.3|0'
        Assert-Near $model.MeanDemand 2
    }

    It 'explains <Message>' -ForEach @(
        @{ Matrix = '0|1|1/1|0|1/0|0|0'; Message = 'State 3 cannot be left*' }
        @{ Matrix = '0|1|0/1|0|0/1|1|0'; Message = 'State 3 cannot be reached*' }
        @{ Matrix = '0|1|0/0|0|1/0|1|0'; Message = 'State 1 cannot be reached*' }
        @{ Matrix = '0.8|0.1|0.1/0.1|0.8|0.1/0.1|0.1|0.8'; Message = '*not probabilities*' }
        @{ Matrix = '0|1/1|0'; Message = '*needs 3 rows of 3*' }
    ) {
        Assert-OneError { New-DemandModel 1, 2, 3 $Matrix } InvalidDemandModel $Message
    }

    It 'refuses more than 32 states' {
        Assert-OneError { New-DemandModel (1..33) (@(1) * 33 * 33) } LimitExceeded '*limit of 32*'
    }
}
