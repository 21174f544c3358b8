namespace Kilter.Files;

/// <summary>The content of a file, which may make sense as more than one kind of problem.</summary>
internal interface IProblemFile
{
    Network ToNetwork();

    AssignmentProblem ToAssignment();

    TransportationProblem ToTransportation();
}
