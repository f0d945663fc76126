using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Gsmr;

internal sealed class SampleCampaignTests
{
    [Test]
    public void The_committed_sample_is_what_its_generator_makes()
    {
        var made = SampleCampaign.Files();
        var fresh = Directory.CreateDirectory(Repository.PathOf("artifacts/sample")).FullName;
        foreach (var (name, text) in made)
        {
            File.WriteAllText(Path.Combine(fresh, name), text);
        }

        var committed = Directory.GetFiles(Repository.PathOf("features/measurements/sample"))
            .ToDictionary(path => Path.GetFileName(path), File.ReadAllText);

        committed.Keys.Union(made.Keys).Where(name => committed.GetValueOrDefault(name) != made.GetValueOrDefault(name))
            .ShouldBeEmpty("If the change is meant, copy artifacts/sample over features/measurements/sample.");
        made.Values.Sum(text => text.Length).ShouldBeLessThan(200_000);
    }
}
